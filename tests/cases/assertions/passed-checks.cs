// Checks that are passed around as functions receive only the values that they expect.
using System.Diagnostics;
using Refine;

namespace Cases.Assertions.PassedChecks;

[Verify, AssumeNoOverflow]
public static class Climbing
{
    public static void Run(int n, Func<bool> more) => Apply(x => Debug.Assert(x >= n), n, more);

    private static void Apply(Action<int> check, int x, Func<bool> more)
    {
        if (more()) Apply(check, x + 1, more); else check(x);
    }
}

[Verify, AssumeNoOverflow]
public static class Rebuilt
{
    public static void Run(int n) => Debug.Assert(Go(Succ, n) >= 0);

    private static int Succ(int x) => x + 1;

    private static int Go(Func<int, int> g, int x) => x >= 0 ? g(x) : Go(y => Go(g, y), g(x));
}

[Verify, AssumeNoOverflow]
public static class Matched
{
    public static void Run(int n) => Loop(n);

    private static void Loop(int n)
    {
        Hand(n, Expect(n));
        if (n > 0) Loop(n - 1);
    }

    private static Action<int> Expect(int x) => y => Debug.Assert(x == y);

    private static void Hand(int x, Action<int> f) => f(x);
}

[Verify, AssumeNoOverflow]
public static class Thunks
{
    public static void Run(int n) => Same(n, () => n, () => n);

    private static void Same(int fuel, Func<int> a, Func<int> b)
    {
        Debug.Assert(a() == b());
        if (fuel > 0) Same(fuel - 1, () => a() + 1, () => b() + 1);
    }
}

[Verify, AssumeNoOverflow]
public static class Drifting
{
    public static void Run(int n) => Same(n, () => n, () => n);

    private static void Same(int fuel, Func<int> a, Func<int> b)
    {
        Debug.Assert(a() == b()); //~ REF007
        if (fuel > 0) Same(fuel - 1, () => a() + 1, () => b() + 2);
    }
}

[Verify]
public static class Fixpoints
{
    public static void Run([NonNegative] int n) => Debug.Assert(Fix((self, k) => k == 0 ? 0 : 1 + self(k - 1), n) == n);

    private static int Fix(Func<Func<int, int>, int, int> body, int x) => body(y => Fix(body, y), x);
}
