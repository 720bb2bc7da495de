using System.Collections.Immutable;
using Refine.Specs.Tests.Catalog;

namespace Refine.Specs.Tests.Running;

/// <summary>Tells the valid calls that would take gigabytes or sleep.</summary>
internal static class Cost
{
    private const int LargestSize = 2000;

    private static readonly string[] Sizes =
        ["capacity", "count", "exponent", "initialCapacity", "length", "minimumLength", "newSize", "repeatCount", "stringLength", "totalWidth"];

    public static bool IsTooHigh(string member, Contract contract, ImmutableDictionary<string, object?> arguments) =>
        arguments.GetValueOrDefault("millisecondsTimeout") is not (null or 0)
        || (member == "For" && Convert.ToDecimal(arguments["toExclusive"]) - Convert.ToDecimal(arguments["fromInclusive"]) > LargestSize)
        || contract.Preconditions.Any(precondition => precondition.Subject is { } name
            && (Sizes.Contains(name) || member is "set_Length" or "set_Capacity")
            && arguments[name] is > LargestSize);
}
