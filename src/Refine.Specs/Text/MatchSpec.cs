using System;
using System.Text.RegularExpressions;

namespace Refine.Specs;

[SpecFor(typeof(Match))]
public static class MatchSpec
{
    [NoThrow]
    [return: Refine("v.Count >= 1")]
    public static GroupCollection get_Groups([Keeps] Match self) => throw null!;
}
