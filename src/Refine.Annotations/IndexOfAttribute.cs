namespace Refine;

[Refine("0 <= v && v < items.Count()")]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class, AllowMultiple = true)]
public sealed class IndexOfAttribute([Expression] string items) : Attribute
{
    public string Items { get; } = items;
}
