using Refine;

namespace Cases.Library.SpanSplitRanges;

[Verify]
public static class Fields
{
    public static int Total(ReadOnlySpan<char> line)
    {
        int total = 0;
        foreach (Range part in line.Split(',')) total += line[part].Length;
        return total;
    }
}
