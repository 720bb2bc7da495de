using System.Reflection;
using System.Security;

namespace Refine.Package.Tests.Harness;

/// <summary>A folder outside the checkout with the two packages in it, packed once for all tests.</summary>
public sealed class Feed : IAsyncLifetime
{
    private static readonly string MachinePackages = typeof(Feed).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(metadata => metadata.Key == "NuGetPackageRoot").Value!;

    private readonly DirectoryInfo _temporary = Directory.CreateTempSubdirectory("refine-package-");

    /// <summary>Holds the projects and the installed packages, so every path that reaches the analyzer has a space and a '#' in it.</summary>
    public string Root => Path.Combine(_temporary.FullName, "my C# work");

    public string Packages => Path.Combine(_temporary.FullName, "feed");

    public async Task InitializeAsync()
    {
        foreach (string project in (string[])["Refine.Annotations", "Refine.Package"])
        {
            (await Dotnet.RunAsync(Checkout.PathOf("src", project), ["pack", "--no-build", "-c", Dotnet.Configuration, "-o", Packages])).AssertSucceeded();
        }

        // A package folder of its own, since the machine's may hold an older build under the same version.
        Directory.CreateDirectory(Root);
        await File.WriteAllTextAsync(Path.Combine(Root, "NuGet.config"), $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="installed" /></config>
              <packageSources>
                <clear />
                <add key="refine" value="{SecurityElement.Escape(Packages)}" />
                <add key="machine" value="{SecurityElement.Escape(MachinePackages)}" />
              </packageSources>
              <packageSourceMapping>
                <clear />
                <packageSource key="refine"><package pattern="Refine.*" /></packageSource>
                <packageSource key="machine"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
    }

    /// <summary>Writes a project of one file, and returns its folder.</summary>
    public string Project(string name, string code, string items, string properties = "", string framework = "net10.0")
    {
        string folder = Directory.CreateDirectory(Path.Combine(Root, name)).FullName;
        File.WriteAllText(Path.Combine(folder, $"{name}.cs"), code);
        File.WriteAllText(Path.Combine(folder, $"{name}.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>{framework}</TargetFramework>
                <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>../installed</RestorePackagesPath>
                {properties}
              </PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """);
        return folder;
    }

    public Task DisposeAsync()
    {
        _temporary.Delete(recursive: true);
        return Task.CompletedTask;
    }
}

/// <summary>Its tests run one at a time, so that each sees only its own solver processes.</summary>
[CollectionDefinition(nameof(Feed))]
public sealed class FeedUsers : ICollectionFixture<Feed>;
