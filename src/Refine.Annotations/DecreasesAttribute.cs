namespace Refine;

[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property)]
public sealed class DecreasesAttribute(params string[] metric) : Attribute
{
    public string[] Metric { get; } = metric;
}
