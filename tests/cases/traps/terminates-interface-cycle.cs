// A recursion goes through an interface member that is marked.
using Refine;

namespace Cases.Traps.TerminatesInterfaceCycle;

public interface I { [Terminates] void Go(I other); }
public sealed class C : I { public void Go(I other) => other.Go(this); } //~ REF011
