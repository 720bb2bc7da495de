using Refine;

namespace Cases.Inference.ExplicitEnumerator;

public static class Walk
{
    public static int Sum([Refine("v.All(x => x != 0)")] List<int> items)
    {
        using var e = items.GetEnumerator();
        int sum = 0;
        while (e.MoveNext()) sum += 10 / e.Current;
        return sum;
    }
}
