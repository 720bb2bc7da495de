// Local functions and lambdas share variables with their method, and need no annotations.
using Refine;

namespace Cases.Functions.LocalFunctions;

[Verify]
public static class Scanning
{
    public static int CountWords(string text)
    {
        int at = 0, words = 0;
        bool More() => at < text.Length;
        void Skip(Func<char, bool> test) { while (More() && test(text[at])) at++; }
        while (More())
        {
            Skip(char.IsWhiteSpace);
            if (More()) words++;
            Skip(c => !char.IsWhiteSpace(c));
        }
        return words;
    }

    public static int Pairs(string text)
    {
        int at = 0, sum = 0;
        char Next() => text[at++]; //~ REF003
        while (at < text.Length) sum += Next() + Next();
        return sum;
    }

    public static int PairsGuarded(string text)
    {
        int at = 0, sum = 0;
        char Next() => text[at++];
        while (at + 1 < text.Length) sum += Next() + Next();
        return sum;
    }

    public static int Neighbours(int[,] grid, int row, int column)
    {
        Func<int, int, bool> inside = (r, c) => r >= 0 && r < grid.GetLength(0) && c >= 0 && c < grid.GetLength(1);
        int At(int r, int c) => inside(r, c) ? grid[r, c] : 0;
        return At(row - 1, column) + At(row + 1, column) + At(row, column - 1) + At(row, column + 1);
    }

    public static long Ways([InRange(0, 80)] int n)
    {
        var memo = new long[n + 1];
        long Go(int k) => k < 2 ? 1 : memo[k] != 0 ? memo[k] : memo[k] = Go(k - 1) + Go(k - 2);
        return Go(n);
    }

    public static long WaysShort([InRange(0, 80)] int n)
    {
        var memo = new long[n];
        long Go(int k) => k < 2 ? 1 : memo[k] = Go(k - 1) + Go(k - 2); //~ REF003
        return Go(n);
    }

    public static List<Func<char>> Readers(string text)
    {
        var readers = new List<Func<char>>();
        for (int i = 0; i < text.Length; i++) { int copy = i; readers.Add(() => text[copy]); }
        return readers;
    }

    public static List<Func<char>> SharedReaders(string text)
    {
        var readers = new List<Func<char>>();
        for (int i = 0; i < text.Length; i++) readers.Add(() => text[i]); //~ REF003
        return readers;
    }

    public static Func<int, long> RunningMean()
    {
        long sum = 0, count = 0;
        return x => { sum += x; count = checked(count + 1); return sum / count; };
    }

    public static int[] RanksByLinq(int[] scores) => Enumerable.Range(0, scores.Length).OrderByDescending(i => scores[i]).ThenBy(i => i).ToArray();
}
