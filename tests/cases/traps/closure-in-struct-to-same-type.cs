// A closure in a record goes to a public method of the same type that stores it.
using Refine;

namespace Cases.Traps.ClosureInStructToSameType;

public sealed record Rule(Func<int, int> Apply);
[Verify] public static class C { public static List<Rule> Rules = []; public static void Add(Rule rule) => Rules.Add(rule); public static void Setup() => Add(new Rule(x => 10 / x)); } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Setup(); C.Rules[0].Apply(0); }
}
#endif
