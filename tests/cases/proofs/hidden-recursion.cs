// Recursion that goes through a property, an operator, a constructor or a delegate is still recursion.
using Refine;

namespace Cases.Proofs.HiddenRecursion;

public sealed class Chain { public Chain? Next; }

[Terminates]
public sealed class Hidden
{
    private int _left;

    public int Size => Size + 1; //~ REF011

    public int this[int i] => i == 0 ? 0 : this[i - 2]; //~ REF011

    public static Hidden operator -(Hidden a) => -a; //~ REF011

    public Hidden(int depth) { if (depth != 0) _ = new Hidden(depth); } //~ REF011

    public static int ByLambda(int n) { Func<int> f = () => ByLambda(n); return f(); } //~ REF011

    public static int Walk(Chain? c) => c is null ? 0 : 1 + Walk(c.Next); //~ REF011

    public static int WalkByLoop(Chain? c) { int n = 0; for (; c != null; c = c.Next) n++; return n; } //~ REF011

    public void Refilled() { while (_left > 0) { _left--; Refill(); } } //~ REF011

    private void Refill() => _left = 5;

    public void Counted() { while (_left > 0) _left--; }

    public static void MovingGoal(int n) { for (int i = 0; i < n; i++) if (i == 5) i = 0; } //~ REF011

    public static void Reset(int n) { int i = 0; Action back = () => i = 0; while (i < n) { i++; back(); } } //~ REF011

    public static void Skipping(int n) { while (n > 0) { if (n == 3) continue; n--; } } //~ REF011

    public static void Retrying(int n, Action act) { while (n > 0) { try { act(); n--; } catch (IOException) { } } } //~ REF011

    public static void Bytes() { for (byte b = 0; b <= 255; b++) { } } //~ REF011

    public static void Unsigned(uint n) { for (uint i = n; i >= 0; i--) { } } //~ REF011

    public static void Halving(double x) { while (x > 0) x /= 2; } //~ REF011

    public static void Stepping(float x) { while (x > 0) x -= 1; } //~ REF011

    public static void ByTwos(int n) { for (int i = 0; i < n; i += 2) { } } //~ REF011

    public static void Aliased(List<int> from, List<int> to) { while (from.Count > 0) { to.Add(from[0]); from.RemoveAt(0); } } //~ REF011

    public static int SumForever() => Forever().Sum(); //~{ REF011

    private static IEnumerable<int> Forever() { while (true) yield return 0; } //~}
}
