using System.Reflection;

[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Refine.Samples.Tests;

/// <summary>What holds of every sample. The tests run one at a time because the programs share the console.</summary>
public abstract class SampleTests(string name)
{
    private string Folder => Checkout.PathOf("samples", name);

    private string[] Files => Directory.GetFiles(Folder, "*.cs");

    [Fact]
    public async Task VerifiesWithNothingAssumedOrSuppressed()
    {
        Assert.All(Files, file => Assert.DoesNotMatch(@"Assume|#pragma|SuppressMessage|Verify\(false\)|SpecFor", File.ReadAllText(file)));
        var diagnostics = await Compile(File.ReadAllText).CheckAsync("RefineMode=all");
        Assert.True(diagnostics.Count == 0, string.Join('\n', diagnostics));
    }

    [Fact]
    public void PrintsWhatItsReadmeShows()
    {
        using var image = new MemoryStream();
        Assert.True(Compile(File.ReadAllText).Emit(image).Success);
        var (console, printed) = (Console.Out, new StringWriter());
        Console.SetOut(printed);
        try
        {
            Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
        }
        Assert.Contains($"$ dotnet run --project samples/{name}\n{printed}```".ReplaceLineEndings(), File.ReadAllText(Path.Combine(Folder, "README.md")).ReplaceLineEndings());
    }

    /// <summary>Breaks the sample with one edit, which must still be C#, and expects a diagnostic in that file that says the given words.</summary>
    protected async Task AssertRejected(string file, string right, string wrong, string ids, string words)
    {
        string path = Path.Combine(Folder, file), text = File.ReadAllText(path);
        Assert.Equal(2, text.Split(right).Length);
        var broken = Compile(other => other == path ? text.Replace(right, wrong) : File.ReadAllText(other));
        var diagnostics = await broken.WithRefine("RefineMode=all").GetAnalyzerSemanticDiagnosticsAsync(broken.GetSemanticModel(broken.SyntaxTrees.Single(tree => tree.FilePath == path)), null, default);
        Assert.True(diagnostics.Any(found => ids.Contains(found.Id) && found.Show().Contains(words)), $"No {ids} says \"{words}\":\n{string.Join('\n', diagnostics)}");
    }

    private Compilation Compile(Func<string, string> read)
    {
        var compilation = InProcessBuild.Compile(Files.Select(file => InProcessBuild.Parse(read(file), file)), OutputKind.ConsoleApplication);
        Assert.Empty(compilation.Errors());
        return compilation;
    }
}
