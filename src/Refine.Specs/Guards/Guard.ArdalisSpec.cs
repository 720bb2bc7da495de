using System;
using Ardalis.GuardClauses;

namespace Refine.Specs;

[SpecFor(typeof(Guard))]
public static class ArdalisGuardSpec
{
    [NoThrow]
    public static IGuardClause get_Against() => throw null!;
}
