using Refine;

namespace Cases.Library.KeysAreKeys;

[Verify]
public static class Boards
{
    public static int Total(Dictionary<string, int> points)
    {
        int total = 0;
        foreach (string key in points.Keys) total += points[key];
        return total;
    }

    public static List<string> Lines(Dictionary<string, int> points) => points.Keys.OrderBy(k => k).Select(k => $"{k}: {points[k]}").ToList();
}
