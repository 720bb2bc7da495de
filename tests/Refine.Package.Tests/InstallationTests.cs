using System.IO.Compression;

namespace Refine.Package.Tests;

[Collection(nameof(Feed))]
public sealed class InstallationTests(Feed feed)
{
    [Fact]
    public async Task Adding_the_package_is_all_that_a_project_needs()
    {
        string project = feed.Project("Added", Snippets.BrokenContract, items: "");
        (await Dotnet.RunAsync(project, ["add", "package", "Refine.Analyzer"])).AssertSucceeded();

        var build = await Dotnet.BuildAsync(project, []);

        build.AssertReports("Added.cs:6 error REF001");
        Assert.Contains(Snippets.BrokenContractMessage, build.Output);
    }

    [Fact]
    public async Task A_contract_in_a_referenced_assembly_fails_the_build_of_its_caller()
    {
        feed.Project("Library", "public static class Library { public static int Share(int total, [Refine.Positive] int parts) => total / parts; }", Snippets.Package);
        string caller = feed.Project("Caller", """
            public static class Caller
            {
                public static int Good() => Library.Share(10, 2);
                public static int Bad() => Library.Share(10, 0);
            }
            """, """<ProjectReference Include="../Library/Library.csproj" />""");

        (await Dotnet.BuildAsync(caller, [])).AssertReports("Caller.cs:4 error REF001");
    }

    [Theory]
    [InlineData("Linked", "../Linked.cs")]
    [InlineData("Inside", "Moved.cs")]
    public async Task A_global_config_beside_the_project_counts_wherever_the_sources_are(string name, string place)
    {
        string project = feed.Project(name, "[Refine.Verify] public static class Steps { public static int Next(int x) => x + 1; }",
            $"""{Snippets.Package}<Compile Include="{place}" />""", "<EnableDefaultCompileItems>false</EnableDefaultCompileItems>");
        File.Move(Path.Combine(project, $"{name}.cs"), Path.Combine(project, place));
        await File.WriteAllTextAsync(Path.Combine(project, ".globalconfig"), "is_global = true\ndotnet_diagnostic.REF005.severity = warning\n");

        (await Dotnet.BuildAsync(project, [])).AssertReports($"{Path.GetFileName(place)}:1 warning REF005");
    }

    [Fact]
    public async Task It_works_on_compiler_4_14()
    {
        // Without RoslynCompilerType, the SDK quietly uses its own compiler.
        string project = feed.Project("OldCompiler", Snippets.BrokenContract,
            $"""{Snippets.Package}<PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="4.14.0" />""",
            "<LangVersion>13</LangVersion><RoslynCompilerType>Custom</RoslynCompilerType>");

        var build = await Dotnet.BuildAsync(project, ["--verbosity", "normal"]);

        build.AssertReports("OldCompiler.cs:6 error REF001");
        Assert.Matches(@"toolset.4\.14\.0.*csc\.(dll|exe)", build.Output);
        Assert.Contains(Snippets.BrokenContractMessage, build.Output);
    }

    [Fact]
    public async Task It_works_for_netstandard2_0_in_CSharp_7_3()
    {
        string project = feed.Project("OldLanguage", Snippets.BrokenContract, Snippets.Package, "<LangVersion>7.3</LangVersion>", "netstandard2.0");

        var build = await Dotnet.BuildAsync(project, []);

        build.AssertReports("OldLanguage.cs:6 error REF001");
        Assert.Contains(Snippets.BrokenContractMessage, build.Output);
    }

    [Fact]
    public async Task Build_properties_reach_the_analyzer_of_a_Turkish_compiler()
    {
        string project = feed.Project("Properties", Snippets.Unrefined, Snippets.Package, "<RefineMode>all</RefineMode><RefineEffort>1.5</RefineEffort><RefineLog>log #1</RefineLog>");

        (await Dotnet.BuildAsync(project, [], locale: "tr_TR.UTF-8")).AssertReports("Properties.cs:3 warning REF004");

        Assert.Contains("(check-sat)", await File.ReadAllTextAsync(Path.Combine(project, "log #1", "Plain.smt2")));
    }

    [LinuxFact]
    public void The_package_holds_Z3_for_three_systems_and_its_notice()
    {
        using var package = ZipFile.OpenRead(Assert.Single(Directory.GetFiles(feed.Packages, "Refine.Analyzer.*.nupkg")));

        Assert.Superset(
            new HashSet<string> { "tools/runtimes/linux-x64/native/libz3.so", "tools/runtimes/win-x64/native/libz3.dll", "tools/runtimes/osx-x64/native/libz3.dylib", "THIRD-PARTY-NOTICES.txt", "LICENSE" },
            package.Entries.Select(entry => entry.FullName).ToHashSet());
    }
}
