using System.Xml.Linq;

namespace Refine.Robustness.Tests;

public sealed class SelfCheckTests
{
    private const string Canary = "public static class Canary { public static int First(int[] items) => items[0]; }";

    [Fact]
    public async Task TheCoreHasNoConfirmedFault()
    {
        string core = Checkout.PathOf("src", "Refine.Core");
        var sources = Directory.EnumerateFiles(core, "*.cs", SearchOption.AllDirectories).Where(path => Path.GetRelativePath(core, path).Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"));
        var usings = XDocument.Load(Path.Combine(core, "Refine.Core.csproj")).Descendants("Using")
            .Select(item => $"global using {(item.Attribute("Alias") is { } alias ? $"{alias.Value} = " : "")}{item.Attribute("Include")!.Value};");
        var compilation = Compile([.. sources.Select(path => Parse(File.ReadAllText(path), path)), Parse(string.Concat(usings) + Canary, "Canary.cs")]);
        Assert.Empty(compilation.Errors());

        var found = await compilation.CheckAsync("RefineMode=all", "RefineConfirmedOnly=true");

        Assert.StartsWith("Canary.cs", Assert.Single(found.Select(diagnostic => diagnostic.Show())));
    }
}
