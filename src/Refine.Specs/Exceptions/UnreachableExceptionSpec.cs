using System;
using System.Diagnostics;

namespace Refine.Specs;

[SpecFor(typeof(UnreachableException))]
public static class UnreachableExceptionSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static UnreachableException New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static UnreachableException New(string message) => throw null!;
}
