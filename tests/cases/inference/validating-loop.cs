using Refine;

namespace Cases.Inference.ValidatingLoop;

public static class Codes
{
    public static int Use([Refine("v.All(c => char.IsAsciiDigit(c))")] string code) => code.Length;

    public static int Typed(string code)
    {
        foreach (char c in code)
            if (c < '0' || c > '9') return -1;
        return Use(code);
    }

    [Verify]
    public static int Shares(int[] parts)
    {
        for (int i = 0; i < parts.Length; i++)
            if (parts[i] <= 0) throw new ArgumentException("Not positive.");
        int sum = 0;
        foreach (int part in parts) sum += 100 / part;
        return sum;
    }
}
