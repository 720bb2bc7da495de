namespace Refine;

/// <summary>The value lies between two bounds, both included.</summary>
/// <example><code><![CDATA[
/// public static double Fraction([InRange(0, 100)] int percent) => percent / 100.0;
/// ]]></code></example>
[Refine("min <= v && v <= max")]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class)]
public sealed class InRangeAttribute : Attribute
{
    /// <summary>A range with integer bounds.</summary>
    /// <param name="min">The least value allowed.</param>
    /// <param name="max">The greatest value allowed.</param>
    public InRangeAttribute(long min, long max)
    {
    }

    /// <summary>A range with floating-point bounds.</summary>
    /// <param name="min">The least value allowed.</param>
    /// <param name="max">The greatest value allowed.</param>
    public InRangeAttribute(double min, double max)
    {
    }
}
