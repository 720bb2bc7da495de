namespace Refine;

[Refine("min <= v && v <= max")]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class)]
public sealed class InRangeAttribute : Attribute
{
    public InRangeAttribute(long min, long max)
    {
    }

    public InRangeAttribute(double min, double max)
    {
    }
}
