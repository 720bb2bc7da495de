// GroupBy, ToDictionary, sorted collections and sets: what is known to be there.
using Refine;

namespace Cases.Library.GroupingAndSets;

public sealed record Score(string Player, int Points);

[Verify]
public static class Boards
{
    public static List<Score> BestOfEach(List<Score> scores) =>
        scores.GroupBy(s => s.Player).Select(g => g.OrderByDescending(s => s.Points).First()).ToList();

    public static Dictionary<string, int> Means(IEnumerable<Score> scores) =>
        scores.GroupBy(s => s.Player).ToDictionary(g => g.Key, g => g.Sum(s => s.Points) / g.Count());

    public static IEnumerable<double> Averages(Score[] scores) =>
        from s in scores group s by s.Player into g select g.Average(s => s.Points);

    public static List<Score> RunnersUp(List<Score> scores) => scores.GroupBy(s => s.Player).Select(g => g.Skip(1).First()).ToList(); //~ REF006

    public static string Commonest(string[] words) =>
        words.Length == 0 ? "" : words.GroupBy(w => w).OrderByDescending(g => g.Count()).First().Key;

    public static Dictionary<string, List<int>> Index(Score[] scores)
    {
        var index = new Dictionary<string, List<int>>();
        foreach (var score in scores)
        {
            if (!index.TryGetValue(score.Player, out _)) index[score.Player] = [];
            index[score.Player].Add(score.Points);
        }
        return index;
    }

    public static int Lowest(SortedList<int, string> ranks) => ranks.Count > 0 ? ranks.Keys[0] : 0;

    public static int LowestOfAny(SortedList<int, string> ranks) => ranks.Keys[0]; //~ REF003|REF006

    public static int AnyOne(HashSet<int> ids, int fallback)
    {
        ids.Add(fallback);
        return ids.First();
    }

    public static int Only(List<int> ids) => ids.Count == 1 ? ids.Single() : 0;

    public static int OnlyOfSome(List<int> ids) => ids.Count >= 1 ? ids.Single() : 0; //~ REF006

    public static int Top(List<int> ids) => ids.DefaultIfEmpty().Max();

    public static int Product(int[] ids) => ids.Aggregate((a, b) => a * b); //~ REF006

    public static int FirstPositive(int[] ids) => ids.Any(x => x > 0) ? ids.First(x => x > 0) : 0;

    public static void Insert(List<int> sorted, int value)
    {
        int at = sorted.BinarySearch(value);
        sorted.Insert(at < 0 ? ~at : at, value);
    }

    public static void Replace(List<Score> scores, Score score)
    {
        int at = scores.FindIndex(s => s.Player == score.Player);
        if (at >= 0) scores[at] = score; else scores.Add(score);
    }
}
