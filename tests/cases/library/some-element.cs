// A value that is known to be one of a collection's elements has what they all have.
using Refine;

namespace Cases.Library.SomeElement;

[Verify]
public static class Elements
{
    public static int[] Histogram([NonEmpty, Refine("v.All(x => 0 <= x && x < 100000)")] int[] items)
    {
        var counts = new int[items.Max() + 1];
        foreach (int item in items) counts[item]++;
        return counts;
    }

    public static int Share([NonEmpty, Refine("v.All(x => x > 0)")] int[] items) => 100 / items.Min();
    public static int ShareOfAny([NonEmpty, Refine("v.All(x => x >= 0)")] int[] items) => 100 / items.Min(); //~ REF004

    public static int Best([NonEmpty, Refine("v.All(x => x > 0)")] List<int> items) => 100 / items.MaxBy(x => 100 % x);

    public static string Winner(string[] names, [NonEmpty, Refine("v.Length == names.Length")] int[] points) => names[Array.IndexOf(points, points.Max())];
    public static string Zero(string[] names, [NonEmpty, Refine("v.Length == names.Length")] int[] points) => names[Array.IndexOf(points, 0)]; //~ REF003

    public static List<int> Convert([Refine("v.All(w => w > 0)")] List<int> weights) => weights.ConvertAll(w => 1000 / w);
    public static List<int> ConvertAny(List<int> weights) => weights.ConvertAll(w => 1000 / w); //~ REF004

    public static int Heavy([Refine("v.All(w => w > 0)")] int[] weights) => weights.FirstOrDefault(w => 1000 / w < 3);
}
