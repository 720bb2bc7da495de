// Everyday loops end without a written metric, and their slips do not.
using Refine;

namespace Cases.Proofs.EverydayLoops;

[Terminates]
public static class Loops
{
    public static int Gcd([NonNegative] int a, [NonNegative] int b)
    {
        while (b != 0) (a, b) = (b, a % b);
        return a;
    }

    public static int GcdBySubtraction([Positive] int a, [Positive] int b)
    {
        while (a != b) { if (a > b) a -= b; else b -= a; }
        return a;
    }

    public static int GcdWithZero([NonNegative] int a, [NonNegative] int b)
    {
        while (a != b) { if (a > b) a -= b; else b -= a; } //~ REF011
        return a;
    }

    public static bool IsPalindrome(string s)
    {
        for (int i = 0, j = s.Length - 1; i < j; i++, j--) if (s[i] != s[j]) return false;
        return true;
    }

    public static int Common(int[] a, int[] b)
    {
        int i = 0, j = 0, n = 0;
        while (i < a.Length && j < b.Length)
        {
            if (a[i] < b[j]) i++;
            else if (a[i] > b[j]) j++;
            else { i++; j++; n++; }
        }
        return n;
    }

    public static int Drain(Queue<int> queue)
    {
        int total = 0;
        while (queue.Count > 0) total += queue.Dequeue();
        return total;
    }

    public static int Peeking(Queue<int> queue)
    {
        int total = 0;
        while (queue.Count > 0) total += queue.Peek(); //~ REF011
        return total;
    }

    public static int CommasStuck(string s)
    {
        int n = 0, at = 0;
        while ((at = s.IndexOf(',', at)) >= 0) n++; //~ REF011
        return n;
    }

    public static string Pad(string s) { while (s.Length < 10) s = "0" + s; return s; }

    public static int Blocks(ReadOnlySpan<byte> data)
    {
        int n = 0;
        while (!data.IsEmpty) { data = data[Math.Min(16, data.Length)..]; n++; }
        return n;
    }

    public static int Capacity([InRange(0, 1000000)] int wanted) { int size = 1; while (size < wanted) size *= 2; return size; }

    public static int CapacityOfAny(int wanted) { int size = 1; while (size < wanted) size *= 2; return size; } //~ REF011

    public static int Bits(uint x) { int n = 0; while (x != 0) { x &= x - 1; n++; } return n; }

    public static bool Retry(Func<bool> action)
    {
        int tries = 0;
        while (true)
        {
            if (action()) return true;
            if (++tries >= 3) return false;
        }
    }

    public static void Purge(List<int> items)
    {
        for (int i = 0; i < items.Count;) { if (items[i] < 0) items.RemoveAt(i); else i++; }
    }

    public static void Echo(List<int> items)
    {
        for (int i = 0; i < items.Count; i++) { items.RemoveAt(i); items.Add(0); i--; } //~ REF011
    }

    public static void SiftUp(int[] heap, [IndexOf(nameof(heap))] int i)
    {
        while (i > 0 && heap[(i - 1) / 2] > heap[i]) i = (i - 1) / 2;
    }
}
