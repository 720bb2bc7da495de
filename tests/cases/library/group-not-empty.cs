using Refine;

namespace Cases.Library.GroupNotEmpty;

public sealed record Score(string Player, int Points);

[Verify]
public static class Boards
{
    public static Dictionary<string, int> Means(IEnumerable<Score> scores) =>
        scores.GroupBy(s => s.Player).ToDictionary(g => g.Key, g => g.Sum(s => s.Points) / g.Count());

    public static IEnumerable<double> Averages(Score[] scores) =>
        from s in scores group s by s.Player into g select g.Average(s => s.Points);
}
