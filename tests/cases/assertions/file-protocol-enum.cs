using System.Diagnostics;
using Refine;

namespace Cases.Assertions.FileProtocolEnum;

[Verify]
public static class Files
{
    private enum State { Fresh, Open, Closed, Ignored }

    public static void Run(bool first, bool second, int reads)
    {
        State a = first ? Open(State.Fresh) : State.Ignored, b = second ? Open(State.Fresh) : State.Ignored;
        a = Times(reads, s => Read(first, s), a);
        b = Times(reads, s => Read(second, s), b);
        Debug.Assert(Close(a) != State.Open && Close(b) != State.Open);
    }

    private static State Open(State s) => s == State.Fresh ? State.Open : throw new UnreachableException();

    private static State Read(bool wanted, State s) { if (wanted) Debug.Assert(s == State.Open); return s; }

    private static State Close(State s) => s switch { State.Open => State.Closed, State.Ignored => s };

    private static State Times(int n, Func<State, State> step, State s) => n <= 0 ? s : Times(n - 1, step, step(s));
}
