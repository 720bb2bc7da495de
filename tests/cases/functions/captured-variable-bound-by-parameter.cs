using Refine;

namespace Cases.Functions.CapturedVariableBoundByParameter;

[Verify]
public static class C
{
    public static Func<string> RoundRobin([NonEmpty] string[] hosts)
    {
        int next = 0;
        return () => { string host = hosts[next]; next = (next + 1) % hosts.Length; return host; };
    }
}
