using Microsoft.CodeAnalysis;
using Refine.Soundness.Tests.Programs;
using Refine.Soundness.Tests.Replaying;
using Refine.Soundness.Tests.Running;

namespace Refine.Soundness.Tests;

/// <summary>Compares what the analyzer says of some programs with what they do on the runtime.</summary>
/// <param name="analyze">The analyzer, or a stand-in that a test has made wrong.</param>
internal sealed class Comparison(Tally tally, Func<Compilation, IEnumerable<Diagnostic>> analyze)
{
    private const string GaveUp = "REF091";

    public void Add(IEnumerable<int> seeds, bool areShort = false)
    {
        var programs = seeds.Select(seed => Generator.Generate(seed, areShort)).ToList();
        using var sandbox = new Sandbox();
        var (assembly, runnable) = sandbox.Load(Compile(programs, program => program.WatchedText));
        foreach (var program in programs)
        {
            // These runs only show the claims their values.
            new RandomRuns(program, assembly).All();
            program.SettleClaims();
        }

        var analyzed = Compile(programs, program => program.CheckedText);
        tally.Errors.AddRange(analyzed.GetDiagnostics().Where(error => error.Severity == DiagnosticSeverity.Error).Select(error => error.ToString()));
        var diagnostics = analyze(analyzed).ToLookup(diagnostic => programs.Find(program => program.FileName == diagnostic.Location.SourceTree?.FilePath));
        tally.Errors.AddRange(diagnostics[null].Select(diagnostic => diagnostic.ToString()));
        var replays = Replays.Compile(analyzed, programs.SelectMany(program => diagnostics[program]), runnable, sandbox).ToLookup(replay => replay.Diagnostic.Location.SourceTree!.FilePath);
        foreach (var program in programs) Judge(program, [.. diagnostics[program]], new RandomRuns(program, assembly).All(), replays[program.FileName]);
    }

    private static Compilation Compile(List<RandomProgram> programs, Func<RandomProgram, string> text) => Compiler.Compile("Programs",
    [
        Compiler.Parse($"global using Refine; global using Refine.Soundness.Tests.Running;\n{Generator.Library}", "Library.cs"),
        .. programs.Select(program => Compiler.Parse(text(program), program.FileName)),
    ]);

    private static string Describe(RandomProgram program, int line, string problem) =>
        $"Seed {program.Seed}, line {line}: {problem}\n{string.Join('\n', program.CheckedText.Split('\n').Select((text, i) => i + 1 == line ? $"{text} // <-- here" : text))}\n";

    private void Judge(RandomProgram program, List<Diagnostic> diagnostics, List<Run> runs, IEnumerable<Replay> replays)
    {
        var reported = diagnostics.Select(diagnostic => new Check(diagnostic.Line(), diagnostic.Id)).ToHashSet();
        bool gaveUpOnMember = reported.Any(check => check.Id is GaveUp or "REF092" && program.Lines[check.Line - 1].Id is null && program.Lines[check.Line - 1].Checked.EndsWith('{'));
        bool IsReported(Check check) => gaveUpOnMember || reported.Contains(check) || reported.Contains(check with { Id = GaveUp });

        tally.Errors.AddRange(diagnostics.Where(diagnostic => diagnostic.Id is "REF010" or "REF092").Select(error => Describe(program, error.Line(), error.ToString())));
        runs.AddRange(replays.Select(replay => Run(program, replay)));

        // The analyzer may assume a check that it has reported, so only the first failure of a run must be reported.
        var firsts = runs.SelectMany(run => run.Failures.Where(failure => !failure.IsExpected || IsReported(failure.Check)).Take(1).Select(failure => (failure.Check, run.Calls)));
        foreach (var (check, calls) in firsts.DistinctBy(first => first.Check).Where(first => !IsReported(first.Check)))
            tally.MissedFaults.Add(Describe(program, check.Line, $"missed fault: no {check.Id}, but it fails on {calls}"));

        var broken = runs.SelectMany(run => run.Failures).Select(failure => failure.Check).ToHashSet();
        var unbroken = program.Checks.Except(broken).ToList();
        tally.Programs++;
        tally.Broken += broken.Count;
        tally.Unbroken += unbroken.Count;
        tally.Proved += unbroken.Count(check => !IsReported(check));
        tally.GivenUp += reported.Count(check => check.Id == GaveUp);
    }

    private Run Run(RandomProgram program, Replay replay)
    {
        var check = new Check(replay.Diagnostic.Line(), replay.Diagnostic.Id);
        if (replay.Run is null)
        {
            if (replay.Obstacle is Replays.TooLarge or Replays.NestedChanges) tally.NotReplayed++;
            else tally.Errors.Add(Describe(program, check.Line, $"cannot replay ({replay.Obstacle}): {replay.Diagnostic}"));
            return new([], "");
        }

        var failures = Watch.Run(program, replay.Run, out _);
        tally.Replayed++;
        if (!failures.Any(failure => failure.Check == check)) tally.InventedInputs.Add(Describe(program, check.Line, $"invented input: {replay.Diagnostic}"));
        return new(failures, $"the inputs of {replay.Diagnostic}");
    }
}
