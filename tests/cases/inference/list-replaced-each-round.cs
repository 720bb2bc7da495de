using Refine;

namespace Cases.Inference.ListReplacedEachRound;

[Verify]
public static class Built
{
    public static List<int> PascalRow([InRange(0, 30)] int n)
    {
        var row = new List<int> { 1 };
        for (int i = 1; i <= n; i++)
        {
            var next = new List<int> { 1 };
            for (int j = 1; j < i; j++) next.Add(row[j - 1] + row[j]);
            next.Add(1);
            row = next;
        }
        return row;
    }
}
