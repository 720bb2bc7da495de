using System;
using System.Text.RegularExpressions;

namespace Refine.Specs;

[SpecFor(typeof(Group))]
public static class GroupSpec
{
    [NoThrow]
    public static bool get_Success(Group self) => throw null!;
}
