using System;

namespace Refine.Specs;

[SpecFor(typeof(object))]
public static class ObjectSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static object New() => throw null!;

    [NoThrow]
    public static Type GetType(object self) => throw null!;

    [NoThrow]
    [return: Refine("v == (objA == objB)")]
    public static new bool ReferenceEquals(object objA, object objB) => throw null!;
}
