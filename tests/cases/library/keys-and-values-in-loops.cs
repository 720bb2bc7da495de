// A loop over the keys or values of a dictionary sees what the dictionary holds at each step.
using Refine;

namespace Cases.Library.KeysAndValuesInLoops;

[Verify]
public static class Stock
{
    public static int Shares([Refine("v.Values.All(n => n > 0)")] Dictionary<string, int> counts)
    {
        int total = 0;
        foreach (int count in counts.Values) total += 100 / count;
        return total;
    }

    public static int Emptied([Refine("v.Values.All(n => n > 0)")] Dictionary<string, int> counts)
    {
        int total = 0;
        foreach (int count in counts.Values)
        {
            total += 100 / count; //~ REF004
            counts["b"] = 0;
        }
        return total;
    }

    public static int Removed(Dictionary<string, int> counts)
    {
        int total = 0;
        foreach (string key in counts.Keys)
        {
            counts.Remove(key);
            total += counts[key]; //~ REF006
        }
        return total;
    }

    public static int Replaced(Dictionary<string, int> counts, Dictionary<string, int> other)
    {
        int total = 0;
        foreach (string key in counts.Keys)
        {
            total += counts[key]; //~ REF006
            counts = other;
        }
        return total;
    }
}
