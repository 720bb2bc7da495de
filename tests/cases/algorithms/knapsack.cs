// Knapsack, coin change and longest common subsequence tables; the copies look before the table's start.
using System.Text;
using Refine;

namespace Cases.Algorithms.Knapsack;

[Verify]
public static class Tables
{
    public static int Best([Refine("v.All(w => w > 0)")] int[] weights, [Refine("v.Length == weights.Length")] int[] values, [InRange(0, 100000)] int capacity)
    {
        var best = new int[capacity + 1];
        for (int i = 0; i < weights.Length; i++)
            for (int room = capacity; room >= weights[i]; room--)
                best[room] = Math.Max(best[room], best[room - weights[i]] + values[i]);
        return best[capacity];
    }

    public static int BestTable([Refine("v.All(w => w > 0)")] int[] weights, [Refine("v.Length == weights.Length")] int[] values, [InRange(0, 100000)] int capacity)
    {
        int n = weights.Length;
        var best = new int[n + 1, capacity + 1];
        for (int i = 1; i <= n; i++)
            for (int room = 0; room <= capacity; room++)
            {
                best[i, room] = best[i - 1, room];
                if (weights[i - 1] <= room)
                    best[i, room] = Math.Max(best[i, room], best[i - 1, room - weights[i - 1]] + values[i - 1]);
            }
        return best[n, capacity];
    }

    public static long Ways([Refine("v.All(c => c > 0)")] int[] coins, [InRange(0, 100000)] int amount)
    {
        var ways = new long[amount + 1];
        ways[0] = 1;
        foreach (int coin in coins)
            for (int sum = coin; sum <= amount; sum++)
                ways[sum] += ways[sum - coin];
        return ways[amount];
    }

    public static long WaysFromOne([Refine("v.All(c => c > 0)")] int[] coins, [InRange(0, 100000)] int amount)
    {
        var ways = new long[amount + 1];
        ways[0] = 1;
        foreach (int coin in coins)
            for (int sum = 1; sum <= amount; sum++)
                ways[sum] += ways[sum - coin]; //~ REF003
        return ways[amount];
    }

    public static string Common(string a, string b)
    {
        var table = new int[a.Length + 1][];
        for (int r = 0; r <= a.Length; r++)
            table[r] = new int[b.Length + 1];
        for (int r = 1; r <= a.Length; r++)
            for (int c = 1; c <= b.Length; c++)
                table[r][c] = a[r - 1] == b[c - 1] ? table[r - 1][c - 1] + 1 : Math.Max(table[r - 1][c], table[r][c - 1]);
        var text = new StringBuilder();
        int i = a.Length, j = b.Length;
        while (i > 0 && j > 0)
        {
            if (a[i - 1] == b[j - 1]) { text.Insert(0, a[i - 1]); i--; j--; }
            else if (table[i - 1][j] >= table[i][j - 1]) i--;
            else j--;
        }
        return text.ToString();
    }
}
