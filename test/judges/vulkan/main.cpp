// Has a Vulkan driver convert formats by itself. Standard input has the bytes, and standard output
// gets the result. It exits with 3 if the driver cannot use a format in that way.
//
//   blit FROM TO WIDTH HEIGHT TO_BYTES   copies an image to one of another format.
//   fetch FORMAT COUNT STRIDE SHADER     runs a SPIR-V vertex shader that stores each attribute.
#include <vulkan/vulkan.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <iostream>
#include <iterator>
#include <string>

#define CHECK(call) \
  if ((call) != VK_SUCCESS) std::fputs(#call " failed\n", stderr), std::exit(1)

static VkPhysicalDevice physical;
static VkDevice device;
static VkCommandBuffer commands;

static void open() {
  VkInstanceCreateInfo instanceInfo{VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO};
  VkInstance instance;
  CHECK(vkCreateInstance(&instanceInfo, nullptr, &instance));
  uint32_t count = 1;
  CHECK(vkEnumeratePhysicalDevices(instance, &count, &physical));

  const float priority = 1;
  VkDeviceQueueCreateInfo queue{VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, nullptr, 0, 0, 1, &priority};
  VkPhysicalDeviceFeatures features{};
  features.vertexPipelineStoresAndAtomics = VK_TRUE;
  VkDeviceCreateInfo deviceInfo{VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, nullptr, 0, 1, &queue};
  deviceInfo.pEnabledFeatures = &features;
  CHECK(vkCreateDevice(physical, &deviceInfo, nullptr, &device));

  VkCommandPoolCreateInfo poolInfo{VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO};
  VkCommandBufferAllocateInfo allocation{VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO};
  allocation.commandBufferCount = 1;
  CHECK(vkCreateCommandPool(device, &poolInfo, nullptr, &allocation.commandPool));
  CHECK(vkAllocateCommandBuffers(device, &allocation, &commands));
  VkCommandBufferBeginInfo begin{VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO};
  CHECK(vkBeginCommandBuffer(commands, &begin));
}

static VkFormatProperties propertiesOf(VkFormat format) {
  VkFormatProperties properties{};
  vkGetPhysicalDeviceFormatProperties(physical, format, &properties);
  return properties;
}

static void require(VkFormatFeatureFlags features, VkFormatFeatureFlags wanted) {
  if (!(features & wanted)) std::exit(3);
}

// A software driver has one type of memory, which the host sees.
static VkDeviceMemory allocate(const VkMemoryRequirements& needs) {
  VkMemoryAllocateInfo info{VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, nullptr, needs.size, 0};
  VkDeviceMemory memory;
  CHECK(vkAllocateMemory(device, &info, nullptr, &memory));
  return memory;
}

struct Buffer {
  VkBuffer handle;
  void* data;
  size_t size;

  Buffer(const std::string& bytes, VkBufferUsageFlags usage) : size(bytes.size()) {
    VkBufferCreateInfo info{VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, nullptr, 0, size, usage};
    CHECK(vkCreateBuffer(device, &info, nullptr, &handle));
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(device, handle, &needs);
    const VkDeviceMemory memory = allocate(needs);
    CHECK(vkBindBufferMemory(device, handle, memory, 0));
    CHECK(vkMapMemory(device, memory, 0, size, 0, &data));
    std::memcpy(data, bytes.data(), size);
  }
};

static void barrier(const VkImageMemoryBarrier* image = nullptr) {
  const VkMemoryBarrier all{VK_STRUCTURE_TYPE_MEMORY_BARRIER, nullptr, VK_ACCESS_MEMORY_WRITE_BIT,
                            VK_ACCESS_MEMORY_READ_BIT};
  const auto stages = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
  vkCmdPipelineBarrier(commands, stages, stages, 0, 1, &all, 0, nullptr, image ? 1 : 0, image);
}

static VkImage image(VkFormat format, VkExtent3D extent) {
  VkImageCreateInfo info{VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO, nullptr, 0, VK_IMAGE_TYPE_2D,
                         format, extent, 1, 1, VK_SAMPLE_COUNT_1_BIT};
  info.usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT;
  VkImageMemoryBarrier change{VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER};
  CHECK(vkCreateImage(device, &info, nullptr, &change.image));
  VkMemoryRequirements needs;
  vkGetImageMemoryRequirements(device, change.image, &needs);
  CHECK(vkBindImageMemory(device, change.image, allocate(needs), 0));
  change.newLayout = VK_IMAGE_LAYOUT_GENERAL;
  change.subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1};
  barrier(&change);
  return change.image;
}

static Buffer blit(const std::string& bytes, VkFormat from, VkFormat to, int width, int height, size_t toBytes) {
  require(propertiesOf(from).optimalTilingFeatures, VK_FORMAT_FEATURE_BLIT_SRC_BIT);
  require(propertiesOf(to).optimalTilingFeatures, VK_FORMAT_FEATURE_BLIT_DST_BIT);
  const VkExtent3D extent{uint32_t(width), uint32_t(height), 1};
  const Buffer input(bytes, VK_BUFFER_USAGE_TRANSFER_SRC_BIT);
  const Buffer output(std::string(width * height * toBytes, '?'), VK_BUFFER_USAGE_TRANSFER_DST_BIT);
  const VkImage source = image(from, extent), target = image(to, extent);
  const VkImageSubresourceLayers colour{VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1};
  const VkBufferImageCopy copy{0, 0, 0, colour, {}, extent};
  const VkImageBlit whole{colour, {{}, {width, height, 1}}, colour, {{}, {width, height, 1}}};
  const auto layout = VK_IMAGE_LAYOUT_GENERAL;
  vkCmdCopyBufferToImage(commands, input.handle, source, layout, 1, &copy);
  barrier();
  vkCmdBlitImage(commands, source, layout, target, layout, 1, &whole, VK_FILTER_NEAREST);
  barrier();
  vkCmdCopyImageToBuffer(commands, target, layout, output.handle, 1, &copy);
  return output;
}

// Binds the buffer as binding 0 of the vertex stage, and returns the pipeline layout for that.
static VkPipelineLayout bindStorage(const Buffer& buffer) {
  const auto type = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
  const VkDescriptorSetLayoutBinding binding{0, type, 1, VK_SHADER_STAGE_VERTEX_BIT};
  const VkDescriptorSetLayoutCreateInfo setInfo{VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, nullptr, 0, 1, &binding};
  VkDescriptorSetLayout setLayout;
  CHECK(vkCreateDescriptorSetLayout(device, &setInfo, nullptr, &setLayout));
  const VkPipelineLayoutCreateInfo layoutInfo{VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, nullptr, 0, 1, &setLayout};
  VkPipelineLayout layout;
  CHECK(vkCreatePipelineLayout(device, &layoutInfo, nullptr, &layout));

  const VkDescriptorPoolSize size{type, 1};
  const VkDescriptorPoolCreateInfo poolInfo{VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, nullptr, 0, 1, 1, &size};
  VkDescriptorSetAllocateInfo allocation{VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, nullptr, {}, 1, &setLayout};
  CHECK(vkCreateDescriptorPool(device, &poolInfo, nullptr, &allocation.descriptorPool));
  const VkDescriptorBufferInfo whole{buffer.handle, 0, VK_WHOLE_SIZE};
  VkWriteDescriptorSet write{VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, nullptr, {}, 0, 0, 1, type, nullptr, &whole};
  CHECK(vkAllocateDescriptorSets(device, &allocation, &write.dstSet));
  vkUpdateDescriptorSets(device, 1, &write, 0, nullptr);
  vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &write.dstSet, 0, nullptr);
  return layout;
}

static VkRenderPass beginEmptyPass() {
  const VkSubpassDescription subpass{};
  const VkRenderPassCreateInfo passInfo{VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO, nullptr, 0, 0, nullptr, 1, &subpass};
  VkRenderPassBeginInfo begin{VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO};
  begin.renderArea.extent = {1, 1};
  CHECK(vkCreateRenderPass(device, &passInfo, nullptr, &begin.renderPass));
  const VkFramebufferCreateInfo frame{VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO, nullptr, 0, begin.renderPass, 0, nullptr, 1, 1, 1};
  CHECK(vkCreateFramebuffer(device, &frame, nullptr, &begin.framebuffer));
  vkCmdBeginRenderPass(commands, &begin, VK_SUBPASS_CONTENTS_INLINE);
  return begin.renderPass;
}

static Buffer fetch(const std::string& bytes, VkFormat format, uint32_t count, uint32_t stride, const std::string& shader) {
  require(propertiesOf(format).bufferFeatures, VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT);
  const Buffer input(bytes, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
  const Buffer output(std::string(count * 16, '?'), VK_BUFFER_USAGE_STORAGE_BUFFER_BIT);

  const VkShaderModuleCreateInfo code{VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, nullptr, 0, shader.size(),
                                      reinterpret_cast<const uint32_t*>(shader.data())};
  VkPipelineShaderStageCreateInfo stage{VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, nullptr, 0,
                                        VK_SHADER_STAGE_VERTEX_BIT, {}, "main"};
  CHECK(vkCreateShaderModule(device, &code, nullptr, &stage.module));
  const VkVertexInputBindingDescription binding{0, stride};
  const VkVertexInputAttributeDescription attribute{0, 0, format};
  const VkPipelineVertexInputStateCreateInfo vertices{VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO, nullptr, 0, 1, &binding, 1, &attribute};
  const VkPipelineInputAssemblyStateCreateInfo points{VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO};
  VkPipelineRasterizationStateCreateInfo nothing{VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO};
  nothing.rasterizerDiscardEnable = VK_TRUE;
  nothing.lineWidth = 1;
  VkGraphicsPipelineCreateInfo info{VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO, nullptr, 0, 1, &stage, &vertices, &points};
  info.pRasterizationState = &nothing;
  info.layout = bindStorage(output);
  info.renderPass = beginEmptyPass();
  VkPipeline pipeline;
  CHECK(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &info, nullptr, &pipeline));

  const VkDeviceSize offset = 0;
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
  vkCmdBindVertexBuffers(commands, 0, 1, &input.handle, &offset);
  vkCmdDraw(commands, count, 1, 0, 0);
  vkCmdEndRenderPass(commands);
  return output;
}

static std::string readAll(std::istream&& stream) { return {std::istreambuf_iterator<char>(stream), {}}; }

int main(int, char** arguments) {
  const auto number = [&](int index) { return std::atoi(arguments[index]); };
  const std::string bytes{std::istreambuf_iterator<char>(std::cin), {}};
  open();
  const Buffer output =
      std::string(arguments[1]) == "blit"
          ? blit(bytes, VkFormat(number(2)), VkFormat(number(3)), number(4), number(5), number(6))
          : fetch(bytes, VkFormat(number(2)), number(3), number(4), readAll(std::ifstream(arguments[5], std::ios::binary)));
  barrier();
  CHECK(vkEndCommandBuffer(commands));
  VkQueue queue;
  vkGetDeviceQueue(device, 0, 0, &queue);
  VkSubmitInfo submit{VK_STRUCTURE_TYPE_SUBMIT_INFO};
  submit.commandBufferCount = 1;
  submit.pCommandBuffers = &commands;
  CHECK(vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE));
  CHECK(vkQueueWaitIdle(queue));
  std::fwrite(output.data, 1, output.size, stdout);
  std::fflush(stdout);
  // The driver's threads are still running, and need no tidying.
  std::_Exit(0);
}
