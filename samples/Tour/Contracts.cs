using Refine;

namespace Tour;

/// <summary>A method may rely on its contract, because every caller has to prove it.</summary>
public static class Pages
{
    [return: Refine("0 <= v && v <= items")]
    public static int Full([NonNegative] int items, [Positive] int size) => items / size;

    public static int InCatalogue(string[] titles) => Full(titles.Length, 20);

#if BREAK_CONTRACT
    public static int ForRequest(string[] titles, [NonNegative] int requestedSize) => Full(titles.Length, requestedSize); //~ REF001
#endif
}
