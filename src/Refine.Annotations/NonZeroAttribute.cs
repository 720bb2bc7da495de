namespace Refine;

[Refine("v != 0")]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class)]
public sealed class NonZeroAttribute : Attribute;
