// A lock state passed as a number is always in the state that the next step needs.
using System.Diagnostics;
using Refine;

namespace Cases.Assertions.LockProtocol;

[Verify]
public static class Locks
{
    public static void Run(int n) => Debug.Assert(Leave(n, Enter(n, 0)) == 0);

    private static int Lock(int state) { Debug.Assert(state == 0); return 1; }

    private static int Unlock(int state) { Debug.Assert(state == 1); return 0; }

    private static int Enter(int n, int state) => n > 0 ? Lock(state) : state;

    private static int Leave(int n, int state) => n > 0 ? Unlock(state) : state;
}

[Verify]
public static class UnevenLocks
{
    public static void Run(int n) => Leave(n, Enter(n, 0));

    private static int Lock(int state) { Debug.Assert(state == 0); return 1; }

    private static int Unlock(int state) { Debug.Assert(state == 1); return 0; } //~ REF007

    private static int Enter(int n, int state) => n > 0 ? Lock(state) : state;

    private static int Leave(int n, int state) => n >= 0 ? Unlock(state) : state;
}

[Verify]
public static class Nesting
{
    public static void Run([InRange(0, 1000)] int n) => Debug.Assert(Nest(n, 0) == 0);

    private static int Nest(int n, int depth) => n == 0 ? depth : Guarded(depth, d => Nest(n - 1, d));

    private static int Guarded(int depth, Func<int, int> body)
    {
        int after = body(depth + 1);
        Debug.Assert(after > 0);
        return after - 1;
    }
}
