using System.Globalization;
using Microsoft.CodeAnalysis;
using Refine.Soundness.Tests.Running;
using Xunit.Abstractions;

[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Refine.Soundness.Tests;

public sealed class RandomProgramTests(ITestOutputHelper output)
{
    private const int ProgramsByDefault = 50, ProgramsEachCompilation = 50, MostProblemsShown = 10;

    [Fact]
    public void TheRuntimeAgreesWithTheAnalyzer()
    {
        var seeds = Enumerable.Range(Setting("REFINE_SOUNDNESS_SEED") ?? 0, Setting("REFINE_SOUNDNESS_PROGRAMS") ?? ProgramsByDefault);
        var tally = new Tally();
        var comparison = new Comparison(tally, compilation => Compiler.Analyze(compilation));

        foreach (int[] batch in seeds.Chunk(ProgramsEachCompilation))
        {
            comparison.Add(batch, areShort: Setting("REFINE_SOUNDNESS_SHORT") == 1);
            if (Environment.GetEnvironmentVariable("REFINE_SOUNDNESS_REPORT") is { Length: > 0 } path) File.WriteAllLines(path, [tally.ToString(), .. tally.Problems]);
        }

        output.WriteLine(tally.ToString());
        Assert.True(!tally.Problems.Any(), string.Join('\n', tally.Problems.Take(MostProblemsShown)));

        // A few programs are too small a sample.
        if (tally.Programs < ProgramsByDefault) return;
        Assert.InRange(tally.ShareProved, 0.6, 1);
        Assert.InRange(tally.Replayed, tally.Programs, int.MaxValue);
    }

    [Fact]
    public void AnAnalyzerThatProvesEverythingIsCaught()
    {
        var tally = new Tally();

        new Comparison(tally, _ => []).Add(Enumerable.Range(0, 20));

        Assert.All(["REF002", "REF003", "REF013"], id => Assert.Contains(tally.MissedFaults, fault => fault.Contains($"no {id}", StringComparison.Ordinal)));
    }

    [Fact]
    public void AnAnalyzerThatMakesUpInputsIsCaught()
    {
        var tally = new Tally();
        const string Message = "Wrong. Fails for items.Length = 1.";
        static Diagnostic Blame(SyntaxTree tree) => Diagnostic.Create(new("REF003", "", Message, "", DiagnosticSeverity.Warning, true),
            Location.Create(tree, new(tree.ToString().IndexOf("=> items.Length;", StringComparison.Ordinal) + 3, 1)));

        new Comparison(tally, compilation => [Blame(compilation.SyntaxTrees.Single(tree => tree.FilePath == "Program0.cs"))]).Add([0]);

        Assert.Contains(Message, Assert.Single(tally.InventedInputs), StringComparison.Ordinal);
    }

    private static int? Setting(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;
}
