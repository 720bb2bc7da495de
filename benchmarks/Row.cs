namespace Refine.Benchmarks;

/// <summary>A line of the table.</summary>
/// <param name="IsMet">Null if it could not be judged.</param>
internal sealed record Row(string Work, string Measured, string Target, bool? IsMet)
{
    public static Row Skipped(string work, string target, string option) => new(work, $"needs `{option}`", target, null);

    public static double Median(IEnumerable<double> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    /// <summary>The median of each measurement. They take turns, so that a change of load bears on all alike.</summary>
    public static double[] Medians(int rounds, params Func<double>[] measurements)
    {
        var results = Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(measurements, measure => measure())).ToList();
        return [.. measurements.Select((_, i) => Median(results.Select(round => round[i])))];
    }

    public override string ToString() => $"| {Work} | {Measured} | {Target} | {IsMet switch { true => "yes", false => "no", null => "not judged" }} |";
}
