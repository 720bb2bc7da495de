// A recursion goes through a field initializer.
using Refine;

namespace Cases.Traps.TerminatesFieldInitializer;

[Terminates] public sealed class C { public C Next = new C(); } //~ REF011
