using Refine;

namespace Cases.Inference.SieveSquareTest;

[Verify]
public static class Numbers
{
    public static bool[] Sieve([InRange(2, 1000000)] int limit)
    {
        var composite = new bool[limit + 1];
        for (int i = 2; i * i <= limit; i++)
            if (!composite[i])
                for (int j = i * i; j <= limit; j += i)
                    composite[j] = true;
        return composite;
    }
}
