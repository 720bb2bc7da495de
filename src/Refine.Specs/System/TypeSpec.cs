using System;

namespace Refine.Specs;

[SpecFor(typeof(Type))]
public static class TypeSpec
{
    [NoThrow]
    public static bool op_Equality(Type left, Type right) => throw null!;

    [NoThrow]
    public static bool op_Inequality(Type left, Type right) => throw null!;

    [NoThrow]
    public static bool IsAssignableFrom(Type self, Type c) => throw null!;

    [NoThrow]
    public static bool IsSubclassOf(Type self, Type c) => throw null!;
}
