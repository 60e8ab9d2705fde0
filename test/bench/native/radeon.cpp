// Has Mesa's compiler for AMD GPUs build the SPIR-V compute shader on standard input, and prints its
// assembly. With RADV_FORCE_FAMILY set that needs no GPU, and nothing runs.
#include <vulkan/vulkan.h>

#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <iterator>
#include <string>
#include <vector>

#define CHECK(call) \
  if ((call) != VK_SUCCESS) std::fputs(#call " failed\n", stderr), std::exit(1)

static VkDevice open() {
  VkApplicationInfo application{VK_STRUCTURE_TYPE_APPLICATION_INFO};
  application.apiVersion = VK_API_VERSION_1_1;
  VkInstanceCreateInfo instanceInfo{VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO, nullptr, 0, &application};
  VkInstance instance;
  CHECK(vkCreateInstance(&instanceInfo, nullptr, &instance));
  uint32_t count = 1;
  VkPhysicalDevice physical;
  CHECK(vkEnumeratePhysicalDevices(instance, &count, &physical));

  const float priority = 1;
  const char* extension = VK_KHR_PIPELINE_EXECUTABLE_PROPERTIES_EXTENSION_NAME;
  VkDeviceQueueCreateInfo queue{VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, nullptr, 0, 0, 1, &priority};
  VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR features{
      VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR, nullptr, VK_TRUE};
  VkDeviceCreateInfo info{VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, &features, 0, 1, &queue, 0, nullptr, 1, &extension};
  VkDevice device;
  CHECK(vkCreateDevice(physical, &info, nullptr, &device));
  return device;
}

// The shader has two storage buffers.
static VkPipeline build(VkDevice device, const std::string& code) {
  VkDescriptorSetLayoutBinding bindings[2];
  for (uint32_t i = 0; i < 2; i++)
    bindings[i] = {i, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1, VK_SHADER_STAGE_COMPUTE_BIT};
  VkDescriptorSetLayoutCreateInfo setInfo{VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, nullptr, 0, 2, bindings};
  VkDescriptorSetLayout set;
  CHECK(vkCreateDescriptorSetLayout(device, &setInfo, nullptr, &set));

  VkComputePipelineCreateInfo info{VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO, nullptr,
                                   VK_PIPELINE_CREATE_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR};
  VkPipelineLayoutCreateInfo layoutInfo{VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, nullptr, 0, 1, &set};
  CHECK(vkCreatePipelineLayout(device, &layoutInfo, nullptr, &info.layout));
  VkShaderModuleCreateInfo module{VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, nullptr, 0, code.size(),
                                  reinterpret_cast<const uint32_t*>(code.data())};
  info.stage = {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, nullptr, 0, VK_SHADER_STAGE_COMPUTE_BIT, {}, "main"};
  CHECK(vkCreateShaderModule(device, &module, nullptr, &info.stage.module));
  VkPipeline pipeline;
  CHECK(vkCreateComputePipelines(device, {}, 1, &info, nullptr, &pipeline));
  return pipeline;
}

int main() {
  const VkDevice device = open();
  const std::string code(std::istreambuf_iterator<char>(std::cin), {});
  const VkPipelineExecutableInfoKHR executable{VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_INFO_KHR, nullptr, build(device, code)};
  const auto list = reinterpret_cast<PFN_vkGetPipelineExecutableInternalRepresentationsKHR>(
      vkGetDeviceProcAddr(device, "vkGetPipelineExecutableInternalRepresentationsKHR"));

  // The first call counts the forms, the second measures them, and the third copies the last, which is the assembly.
  uint32_t count;
  CHECK(list(device, &executable, &count, nullptr));
  std::vector<VkPipelineExecutableInternalRepresentationKHR> forms(
      count, {VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_INTERNAL_REPRESENTATION_KHR});
  CHECK(list(device, &executable, &count, forms.data()));
  std::string assembly(forms.back().dataSize, '\0');
  forms.back().pData = assembly.data();
  CHECK(list(device, &executable, &count, forms.data()));
  std::cout << assembly.c_str();
}
