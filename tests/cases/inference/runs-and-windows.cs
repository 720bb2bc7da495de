// Runs, sliding windows and batches, where one cursor trails another.
using System.Text;
using Refine;

namespace Cases.Inference.RunsAndWindows;

[Verify]
public static class Runs
{
    public static string Encode(string text)
    {
        var output = new StringBuilder();
        int i = 0;
        while (i < text.Length)
        {
            int run = 1;
            while (i + run < text.Length && text[i + run] == text[i]) run++;
            output.Append(run).Append(text[i]);
            i += run;
        }
        return output.ToString();
    }

    public static List<string> Words(string text)
    {
        var words = new List<string>();
        int start = -1;
        for (int i = 0; i <= text.Length; i++)
        {
            bool letter = i < text.Length && char.IsLetter(text[i]);
            if (letter && start < 0) start = i;
            else if (!letter && start >= 0) { words.Add(text[start..i]); start = -1; }
        }
        return words;
    }

    public static long BestWindow(int[] items, int width)
    {
        if (width <= 0 || width > items.Length) return 0;
        long sum = 0;
        for (int i = 0; i < width; i++) sum += items[i];
        long best = sum;
        for (int i = width; i < items.Length; i++)
        {
            sum += items[i] - items[i - width];
            best = Math.Max(best, sum);
        }
        return best;
    }

    public static string LongestRun(string text)
    {
        int bestStart = 0, bestLength = 0, start = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] != text[start]) start = i;
            if (i - start + 1 > bestLength) { bestStart = start; bestLength = i - start + 1; }
        }
        return text.Substring(bestStart, bestLength);
    }

    public static string LongestPalindrome(string text)
    {
        int start = 0, length = 0;
        for (int centre = 0; centre < text.Length; centre++)
        {
            int left = centre, right = centre;
            while (left >= 0 && right < text.Length && text[left] == text[right]) { left--; right++; }
            if (right - left - 1 > length) { start = left + 1; length = right - left - 1; }
        }
        return text.Substring(start, length);
    }

    public static IEnumerable<List<int>> Batches([Refine("v.Length < 1000000")] int[] source, [InRange(1, 1000)] int size)
    {
        var items = source.ToList();
        for (int at = 0; at < items.Count; at += size)
            yield return items.GetRange(at, Math.Min(size, items.Count - at));
    }

    public static List<string> Lines(string text)
    {
        var lines = new List<string>();
        for (int at = 0; at < text.Length; at += 40)
            lines.Add(text.Substring(at, 40)); //~ REF006
        return lines;
    }

    public static string CommonPrefix([NonEmpty] string[] words)
    {
        string prefix = words[0];
        foreach (string word in words)
            while (!word.StartsWith(prefix, StringComparison.Ordinal))
                prefix = prefix[..^1];
        return prefix;
    }

    public static long Mean(IEnumerable<int> source, int[] items)
    {
        long sum = 0; int count = 0; bool any = false;
        foreach (int item in items) if (item > 0) { sum += item; count++; any = true; }
        return any ? sum / count : 0;
    }
}
