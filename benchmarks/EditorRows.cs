using System.Diagnostics;
using Refine.Analyzer;
using Refine.Analyzer.Reporting;
using Refine.Analyzer.Semantics;
using Refine.Core.Smt;

namespace Refine.Benchmarks;

/// <summary>What an editor asks of the analyzer. These run in this process, as they do in a language server.</summary>
internal static class EditorRows
{
    private const int WarmingEdits = 20;

    public static IEnumerable<Row> AfterAnEdit(Workbench bench)
    {
        var times = Edits(methods: bench.Options.Scaled(500 / Generated.LinesPerMethod)).Skip(WarmingEdits).Take(31).ToList();
        double median = Row.Median(times);
        return [new($"Diagnostics for a {bench.Options.Scaled(500)}-line file after an edit, warm", $"{median:F0} ms at the median, {times.Max():F0} ms at worst", "under 200 ms at the median", median < 200)];
    }

    public static IEnumerable<Row> Memory(Workbench bench)
    {
        int edits = bench.Options.Scaled(1000);
        var live = Edits(methods: 3).Select((_, done) => done == WarmingEdits || done == WarmingEdits + edits ? GC.GetTotalMemory(forceFullCollection: true) : 0).Where(bytes => bytes > 0).Take(2).ToList();
        double growth = (double)live[1] / live[0];
        return [new($"Live memory after {edits:N0} edits", $"{growth:F2} × ({live[0] / 1e6:F1} MB to {live[1] / 1e6:F1} MB)", "flat: at most 1.1 ×", growth <= 1.1)];
    }

    public static IEnumerable<Row> Cancellation(Workbench bench)
    {
        string[] sources = [Generated.Types(1, 3000), .. StressPrograms.All.Select(program => program.Source(bench.Options.Scaled(program.FullSize)))];
        _ = Edits(methods: 3).Take(WarmingEdits).Count();
        var delays = sources.SelectMany(source => new[] { 100, 400, 1000 }.Select(wait => Cancel(InProcessBuild.Compile(source), wait)).TakeWhile(delay => delay is not null)).Select(delay => delay!.Value).ToList();
        var (returns, ends) = (delays.ConvertAll(delay => delay.Returns), delays.ConvertAll(delay => delay.Ends));
        string measured = $"{Row.Median(returns):F0} ms at the median, {returns.Max():F0} ms at worst of {delays.Count}; its thread ends after {Row.Median(ends):F0} ms, or at worst {ends.Max():F0} ms";
        return [new("Cancellation in the middle of a check", measured, "under 100 ms", returns.Max() < 100)];
    }

    /// <summary>
    /// The milliseconds from cancelling until the analyzer's action returns, and until its work ends; null if it was done before.
    /// Roslyn's driver is left out, since it binds every body by itself and can take seconds to stop even with an empty analyzer.
    /// </summary>
    private static (double Returns, double Ends)? Cancel(Compilation compilation, int wait)
    {
        Conversation.ForgetAnswers();
        var world = new World(compilation, new(Mode.Annotated, false, false, 1, null, TestSolver.Settings, []));
        using var cancellation = new CancellationTokenSource();
        using var ended = new ManualResetEventSlim();
        var action = Task.Factory.StartNew(() => LargeStack.Run(Check, cancellation.Token), TaskCreationOptions.LongRunning);
        if (Task.WaitAny([action], wait) == 0) return null;
        var clock = Stopwatch.StartNew();
        cancellation.Cancel();
        Task.WaitAny([action]);
        double returns = clock.Elapsed.TotalMilliseconds;
        ended.Wait();
        return (returns, clock.Elapsed.TotalMilliseconds);

        bool Check()
        {
            try
            {
                return TypeReport.Make(world, compilation.Assembly.GlobalNamespace.GetTypeMembers().Single(), _ => { }, null);
            }
            finally
            {
                ended.Set();
            }
        }
    }

    /// <summary>Edits one method of a file without end, and gives the milliseconds from each edit to its diagnostics.</summary>
    private static IEnumerable<double> Edits(int methods)
    {
        var compilation = InProcessBuild.Compile("");
        for (int edit = 0; ; edit++)
        {
            string text = Generated.Types(1, methods, edit: edit);
            var clock = Stopwatch.StartNew();
            compilation = compilation.ReplaceSyntaxTree(compilation.SyntaxTrees[0], InProcessBuild.Parse(text));
            if (compilation.CheckAsync().Result is [var first, ..]) throw new BenchmarkException($"The edited file should have no diagnostic: {first.Show()}");
            yield return clock.Elapsed.TotalMilliseconds;
        }
    }
}
