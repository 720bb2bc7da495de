using Refine;

namespace Cases.Library.RoundKeepsBounds;

public static class Stars
{
    [return: InRange(1, 5)]
    public static int Of([InRange(1.0, 5.0)] double mean) => (int)Math.Round(mean);
}
