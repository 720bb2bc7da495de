using System;

namespace Refine.Specs;

[SpecFor(typeof(Version))]
public static class VersionSpec
{
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static Version New([NonNegative] int major, [NonNegative] int minor) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static Version New([NonNegative] int major, [NonNegative] int minor, [NonNegative] int build) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static Version New(
        [NonNegative] int major,
        [NonNegative] int minor,
        [NonNegative] int build,
        [NonNegative] int revision) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v >= 0")]
    public static int get_Major(Version self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v >= 0")]
    public static int get_Minor(Version self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v >= -1")]
    public static int get_Build(Version self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v >= -1")]
    public static int get_Revision(Version self) => throw null!;
}
