using Refine;

namespace Cases.Proofs.RecursiveLambdaEnds;

[Terminates]
public static class C
{
    public static int ByKnot(int n)
    {
        Func<int, int> f = x => x; //~{ REF011
        f = x => f(x);
        return f(n); //~}
    }
}
