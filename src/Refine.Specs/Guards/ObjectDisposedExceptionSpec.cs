using System;

namespace Refine.Specs;

[SpecFor(typeof(ObjectDisposedException))]
public static class ObjectDisposedExceptionSpec
{
    [NoThrow]
    [ThrowsIf("condition")]
    public static void ThrowIf(bool condition, object instance) => throw null!;

    [NoThrow]
    [ThrowsIf("condition")]
    public static void ThrowIf(bool condition, Type type) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static ObjectDisposedException New(string objectName) => throw null!;
}
