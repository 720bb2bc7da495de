using System.Text.RegularExpressions;

namespace Refine.Benchmarks;

/// <summary>Large programs, each in a cold compiler that is stopped at the limit.</summary>
internal static class StressRows
{
    private const int LimitSeconds = 30;

    public static IEnumerable<Row> Check(Workbench bench, StressProgram program)
    {
        int size = bench.Options.Scaled(program.FullSize);
        return [Measure(bench, string.Format(program.Title, size), program.Source(size), "checked", StressProgram.PlantedFault)];
    }

    public static IEnumerable<Row> DeepPredicate(Workbench bench) => [Measure(bench, "A predicate 20,000 parentheses deep", StressPrograms.DeepPredicate(20_000), "refused", "REF010")];

    private static Row Measure(Workbench bench, string work, string source, string outcome, string expected)
    {
        var compile = bench.Cold([bench.Write(source)], [], LimitSeconds);
        string reported = string.Join(", ", Regex.Matches(compile.Output, @"warning (REF\d+)").Select(match => match.Groups[1].Value).Distinct().Order().DefaultIfEmpty("nothing"));
        string measured = compile.ExitCode is null ? $"stopped after {LimitSeconds} s" : $"{compile.Seconds:F1} s{(reported == expected ? "" : $", but reports {reported} where {expected} is right")}";
        return new(work, measured, $"{outcome} in under {LimitSeconds} s", reported == expected);
    }
}
