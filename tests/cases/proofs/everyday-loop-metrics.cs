using Refine;

namespace Cases.Proofs.EverydayLoopMetrics;

[Terminates]
public static class C
{
    public static int Drain(Stack<int> stack) { int total = 0; while (stack.TryPop(out int top)) total += top; return total; }

    public static int Commas(string s) { int n = 0, at = 0; while ((at = s.IndexOf(',', at)) >= 0) { n++; at++; } return n; }

    public static int Digits(long x) { int n = 0; do { x /= 10; n++; } while (x != 0); return n; }

    public static int Evens(int[] items) { int n = 0; foreach (int x in items.Where(x => x % 2 == 0)) n++; return n; }

    public static int Ten() { int n = 0; foreach (int x in Enumerable.Range(0, 10)) n++; return n; }
}
