using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(KeyNotFoundException))]
public static class KeyNotFoundExceptionSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static KeyNotFoundException New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static KeyNotFoundException New(string message) => throw null!;
}
