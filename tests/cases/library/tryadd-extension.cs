using Refine;

namespace Cases.Library.TryaddExtension;

[Verify]
public static class Boards
{
    public static void Bump(SortedDictionary<string, int> points, string player)
    {
        points.TryAdd(player, 0);
        points[player]++;
    }
}
