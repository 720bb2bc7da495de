using System.Diagnostics;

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
        var delays = new List<double>();
        foreach (var compilation in sources.Select(InProcessBuild.Compile))
        {
            foreach (int wait in new[] { 100, 400, 1000 })
            {
                using var cancellation = new CancellationTokenSource();
                var analysis = compilation.WithRefine(bench.EmptyCache());
                var run = Task.Run(() => analysis.GetAnalyzerDiagnosticsAsync(cancellation.Token));
                if (Task.WaitAny([run], wait) == 0) break;
                var clock = Stopwatch.StartNew();
                cancellation.Cancel();
                Task.WaitAny([run]);
                delays.Add(clock.Elapsed.TotalMilliseconds);
            }
        }
        return [new("Cancellation in the middle of a check", $"{Row.Median(delays):F0} ms at the median, {delays.Max():F0} ms at worst of {delays.Count}", "under 100 ms", delays.Max() < 100)];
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
