using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Benchmarks;

/// <summary>What the analyzer adds to a build.</summary>
internal static class BuildRows
{
    private const string All = "RefineMode=all";
    private const int EditedMethods = 9, BuildsUntilSettled = 40;

    public static IEnumerable<Row> ColdKernels(Workbench bench)
    {
        const string Work = "The kernels, cold compiler, compile included", Target = "no slower than Dafny";
        if (bench.Options.Kernels is not { } folder) return [Row.Skipped(Work, Target, "--kernels")];
        string[] files = Sources(folder, "*.cs");
        string output = "";
        double[] times = Row.Medians(3, () => bench.Cold(files, null).Seconds, Checked, Dafny);
        string measured = $"{times[1]:F2} s, {times[1] / times[0]:F2} × a plain compile{Complaints(output)}";
        return [bench.Options.Dafny is null ? new(Work, $"{measured}; needs `--dafny`", Target, null) : new(Work, $"{times[1] / times[2]:F2} × Dafny's {times[2]:F2} s ({measured})", Target, times[1] <= times[2])];

        double Checked()
        {
            var compile = bench.Cold(files, []);
            output = compile.Output;
            return compile.Seconds;
        }

        double Dafny() => bench.Options.Dafny is null ? 0 : Command.Run(bench.Options.Dafny, ["verify", .. Sources(folder, "*.dfy")], TimeSpan.FromMinutes(2)) is var run && run.ExitCode == 0
            ? run.Seconds : throw new BenchmarkException($"Dafny did not verify the kernels:\n{run.Output}");
    }

    public static IEnumerable<Row> WarmKernels(Workbench bench)
    {
        const string Work = "The kernels, warm server, empty cache", Target = "at most 0.5 s added";
        if (bench.Options.Kernels is not { } folder) return [Row.Skipped(Work, Target, "--kernels")];
        var (plain, added) = Added(bench, Sources(folder, "*.cs"), rounds: 7);

        // The runtime takes many builds to optimize the analyzer and the compiler.
        for (int build = 0; build < BuildsUntilSettled; build++) bench.Warm(Sources(folder, "*.cs"), [bench.EmptyCache()]);
        var settled = Added(bench, Sources(folder, "*.cs"), rounds: 7);
        return
        [
            new($"{Work}: in its first builds", $"{added:F2} s added to {plain:F2} s", Target, added <= 0.5),
            new($"The same after {BuildsUntilSettled} more builds", $"{settled.Added:F2} s added to {settled.Plain:F2} s", Target, settled.Added <= 0.5),
        ];
    }

    public static IEnumerable<Row> Unannotated(Workbench bench)
    {
        int lines = bench.Options.Scaled(50_000);
        string[] files = [.. Enumerable.Range(0, Math.Max(1, lines / 500)).Select(i => bench.Write($"namespace Part{i};\n{Generated.Types(1, 500 / Generated.LinesPerMethod, isAnnotated: false)}"))];
        var (plain, added) = Added(bench, files, rounds: 9);
        return [new($"{lines:N0} lines with no annotation", $"{added / plain:P1} added to {plain:F2} s", "at most 5% added", added <= 0.05 * plain)];
    }

    public static IEnumerable<Row> Library(Workbench bench)
    {
        const string Work = "A library, `RefineMode=all`, cold compiler", Target = "at most 5 × a plain compile";
        if (bench.Options.Library is not { } folder) return [Row.Skipped(Work, Target, "--library")];
        var (plain, all) = (bench.Cold(Sources(folder, "*.cs"), null), bench.Cold(Sources(folder, "*.cs"), [All]));
        return
        [
            new(Work, $"{(all.ExitCode is null ? "over " : "")}{all.Seconds / plain.Seconds:F1} × {plain.Seconds:F1} s{Complaints(all.Output)}", Target, all.Seconds <= 5 * plain.Seconds),
            new("Its memory, compiler and solvers together", $"{all.PeakBytes / 1e9:F2} GB ({(double)all.PeakBytes / plain.PeakBytes:F1} ×)", "under 2 GB", all.PeakBytes < 2e9),
        ];
    }

    public static IEnumerable<Row> Rebuild(Workbench bench)
    {
        const string Work = "The library again after editing one method, warm server", Target = "at most 0.1 × the first build's added time";
        if (bench.Options.Library is not { } folder) return [Row.Skipped(Work, Target, "--library")];
        string[] files = [.. Sources(folder, "*.cs").Select(file => bench.Write(File.ReadAllText(file), $".{Path.GetFileName(file)}"))], properties = [All, bench.EmptyCache()];
        double plain = Row.Medians(3, () => bench.Warm(files, null))[0];
        double first = bench.Warm(files, properties) - plain;

        // The server gets faster as it goes, so each rebuild has a plain compile of its own beside it.
        var shares = Edits(files).Select(_ => (bench.Warm(files, properties) - bench.Warm(files, null)) / first).ToList();
        return [new(Work, $"{Row.Median(shares):F2} × {first:F1} s at the median, {shares.Max():F2} × at worst; {shares.Count(share => share <= 0.1)} of {shares.Count} edits are within the target", Target, Row.Median(shares) <= 0.1)];
    }

    public static IEnumerable<Row> Scaling(Workbench bench, string work, Func<int, string> source, int smallSize)
    {
        int size = bench.Options.Scaled(smallSize);
        double small = Added(bench, [bench.Write(source(size))], rounds: 5).Added, large = Added(bench, [bench.Write(source(10 * size))], rounds: 1).Added;
        return [new($"{work} ({size} to {10 * size})", $"{large / small:F1} × ({small:F2} s to {large:F2} s added)", "at most 11 × the added time", small > 0 ? large <= 11 * small : null)];
    }

    private static (double Plain, double Added) Added(Workbench bench, string[] files, int rounds)
    {
        bench.Warm(files, null);
        double[] times = Row.Medians(rounds, () => bench.Warm(files, null), () => bench.Warm(files, [bench.EmptyCache()]));
        return (times[0], times[1] - times[0]);
    }

    private static string Complaints(string output) => output.Split('\n').Count(line => line.Contains("warning REF")) is > 0 and var count ? $", {count} diagnostics" : "";

    private static string[] Sources(string folder, string pattern) =>
        Directory.GetFiles(folder, pattern, SearchOption.AllDirectories).Where(file => !Path.GetRelativePath(folder, file).Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj")).Order(StringComparer.Ordinal).ToArray() is { Length: > 0 } files
            ? files : throw new BenchmarkException($"'{folder}' holds no {pattern}.");

    /// <summary>Edits the files, one method at a time: of those with an index, some of each length get a new test at their start.</summary>
    private static IEnumerable<string> Edits(string[] files)
    {
        var methods = files.SelectMany(file => BodiesIn(file).Select((body, i) => (File: file, Index: i, body.Span.Length))).OrderBy(method => method.Length).ToList();
        if (methods.Count == 0) throw new BenchmarkException("The library has no method with an index to edit.");
        for (int edit = 0; edit < EditedMethods; edit++)
        {
            var (file, index, _) = methods[((2 * edit) + 1) * methods.Count / (2 * EditedMethods)];
            File.WriteAllText(file, File.ReadAllText(file).Insert(BodiesIn(file).ElementAt(index).OpenBraceToken.Span.End, " if (100 / (System.Environment.TickCount | 1) > 100) throw new System.InvalidOperationException();"));
            yield return file;
        }

        static IEnumerable<BlockSyntax> BodiesIn(string file) => CSharpSyntaxTree.ParseText(File.ReadAllText(file), new(preprocessorSymbols: Workbench.Symbols)).GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>()
            .Select(method => method.Body).OfType<BlockSyntax>().Where(body => body.DescendantNodes().OfType<ElementAccessExpressionSyntax>().Any());
    }
}
